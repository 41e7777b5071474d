C     clause: 6.1.3
C     dialect: gnu
C     A constant expression may use intrinsic functions and real
C     exponents.
      PARAMETER (N = MAX(2,3), P = 4.0**0.5)
C     expect: INTEGER*4 3
      PRINT *, N
C     expect: REAL*4 2.0
      PRINT *, P
      END
