C     clause: 15.10
C     LEN counts trailing blanks, and needs no value in its argument.
C     INDEX finds the first match, pads nothing, and gives zero for
C     none.
      CHARACTER S*8, U*5
      S = 'ABABAC'
C     expect: INTEGER*4 8
      PRINT *, LEN(S)
C     expect: INTEGER*4 5
      PRINT *, LEN(U)
C     expect: INTEGER*4 1
      PRINT *, LEN('''')
C     expect: INTEGER*4 2
      PRINT *, INDEX(S,'BA')
C     expect: INTEGER*4 3
      PRINT *, INDEX(S,'ABAC')
C     expect: INTEGER*4 7
      PRINT *, INDEX(S,' ')
C     expect: INTEGER*4 1
      PRINT *, INDEX(S,S)
C     expect: INTEGER*4 0
      PRINT *, INDEX(S,'D')
C     expect: INTEGER*4 0
      PRINT *, INDEX(S,'B ')
C     expect: INTEGER*4 0
      PRINT *, INDEX('AB','AB ')
      END
