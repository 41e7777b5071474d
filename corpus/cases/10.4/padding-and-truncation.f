C     clause: 10.4
C     A short value is padded on the right with blanks, and a long one
C     loses its right end.
      CHARACTER S*4, A*2, B*4, C*6, E(2)*3
      S = 'WXYZ'
      A = S
      B = S
      C = '******'
      C = S
      E(2) = A//S
C     expect: CHARACTER*2 'WX'
      PRINT *, A
C     expect: CHARACTER*4 'WXYZ'
      PRINT *, B
C     expect: CHARACTER*6 'WXYZ  '
      PRINT *, C
C     expect: CHARACTER*3 'WXW'
      PRINT *, E(2)
      END
