C     clause: 6.2.3, 6.7
C     A character constant expression is cut or padded to the length of
C     its name, unless the name takes its length from it.
      CHARACTER A*(*), B*3, C*8
      PARAMETER (A = 'AB'//'CD', B = A//'E', C = (B//'-')//B)
C     expect: CHARACTER*4 'ABCD'
      PRINT *, A
C     expect: CHARACTER*3 'ABC'
      PRINT *, B
C     expect: CHARACTER*8 'ABC-ABC '
      PRINT *, C
C     expect: INTEGER*4 4
      PRINT *, LEN(A)
      END
