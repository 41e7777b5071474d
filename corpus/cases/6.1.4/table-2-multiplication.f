C     clause: 6.1.4, 6.1.1
C     Every allowed pair of types under *. A conversion to the wrong
C     type would show, since I1 and D1 have no exact REAL value, and R1
C     widened is not D1.
      INTEGER I1, I2
      REAL R1, R2
      DOUBLE PRECISION D1, D2
      COMPLEX C1, C2
      I1 = 16777217
      R1 = 0.1
      D1 = 0.1D0
      C1 = (1.5,-2.5)
      I2 = 3
      R2 = 0.75
      D2 = 0.3D0
      C2 = (2.0,2.0)
C     expect: INTEGER*4 50331651
      PRINT *, I1*I2
C     expect: REAL*4 12582912.0
      PRINT *, I1*R2
C     expect: REAL*8 5033165.1D0
      PRINT *, I1*D2
C     expect: COMPLEX*8 (33554432.0,33554432.0)
      PRINT *, I1*C2
C     expect: REAL*4 0.3
      PRINT *, R1*I2
C     expect: REAL*4 0.075
      PRINT *, R1*R2
C     expect: REAL*8 0.030000000447034835D0
      PRINT *, R1*D2
C     expect: COMPLEX*8 (0.2,0.2)
      PRINT *, R1*C2
C     expect: REAL*8 0.30000000000000004D0
      PRINT *, D1*I2
C     expect: REAL*8 0.07500000000000001D0
      PRINT *, D1*R2
C     expect: REAL*8 0.03D0
      PRINT *, D1*D2
C     expect: COMPLEX*8 (4.5,-7.5)
      PRINT *, C1*I2
C     expect: COMPLEX*8 (1.125,-1.875)
      PRINT *, C1*R2
C     expect: COMPLEX*8 (8.0,-2.0)
      PRINT *, C1*C2
      END
