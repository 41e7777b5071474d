C     clause: 15.9.2
C     Constants, named constants, function references and operations are
C     all actual arguments. A string brings its length.
      PARAMETER (N = 4)
      CHARACTER*3 C
      C = 'ABC'
      I = 7
C     expect: INTEGER*4 -3
      PRINT *, NEG(3)
C     expect: INTEGER*4 -4
      PRINT *, NEG(N)
C     expect: INTEGER*4 -7
      PRINT *, NEG(ABS(-I))
C     expect: INTEGER*4 -3
      PRINT *, NEG(I/2)
C     expect: INTEGER*4 5
      PRINT *, LENGTH(C//'DE')
C     expect: INTEGER*4 2
      PRINT *, LENGTH(C(2:))
      END
      FUNCTION NEG(K)
      NEG = -K
      END
      FUNCTION LENGTH(S)
      CHARACTER*(*) S
      LENGTH = LEN(S)
      END
