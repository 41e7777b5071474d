C     clause: 10.1
C     The right side is evaluated in its own type, and only then becomes
C     REAL.
      DOUBLE PRECISION D
      COMPLEX C
      I = 16777217
      X = -2.5
      D = 0.1D0
      C = (3.5,8.0)
      R1 = I
      R2 = X
      R3 = D
      R4 = C
      R5 = 7/2
C     expect: REAL*4 16777216.0
      PRINT *, R1
C     expect: REAL*4 -2.5
      PRINT *, R2
C     expect: REAL*4 0.1
      PRINT *, R3
C     expect: REAL*4 3.5
      PRINT *, R4
C     expect: REAL*4 3.0
      PRINT *, R5
      END
