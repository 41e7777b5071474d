C     clause: 5.7.2, 6.6
C     A substring bound is any integer expression, with elements and
C     functions.
      CHARACTER*6 S
      DIMENSION K(2)
      DATA K /2, 5/
      S = 'ABCDEF'
      I = 5
C     expect: CHARACTER*3 'BCD'
      PRINT *, S(I/2:I-1)
C     expect: CHARACTER*4 'BCDE'
      PRINT *, S(K(1):K(2))
C     expect: CHARACTER*3 'DEF'
      PRINT *, S(INDEX(S,'D'):LEN(S))
C     expect: CHARACTER*3 'CDE'
      PRINT *, S(MIN(I,3):MAX(I,3))
      END
