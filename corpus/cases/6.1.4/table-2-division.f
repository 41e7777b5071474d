C     clause: 6.1.4, 6.1.1
C     Every allowed pair of types under /. A conversion to the wrong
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
C     expect: INTEGER*4 5592405
      PRINT *, I1/I2
C     expect: REAL*4 22369622.0
      PRINT *, I1/R2
C     expect: REAL*8 55924056.66666667D0
      PRINT *, I1/D2
C     expect: COMPLEX*8 (4194304.0,-4194304.0)
      PRINT *, I1/C2
C     expect: REAL*4 0.033333335
      PRINT *, R1/I2
C     expect: REAL*4 0.13333334
      PRINT *, R1/R2
C     expect: REAL*8 0.3333333383003871D0
      PRINT *, R1/D2
C     expect: COMPLEX*8 (0.025,-0.025)
      PRINT *, R1/C2
C     expect: REAL*8 0.03333333333333333D0
      PRINT *, D1/I2
C     expect: REAL*8 0.13333333333333333D0
      PRINT *, D1/R2
C     expect: REAL*8 0.33333333333333337D0
      PRINT *, D1/D2
C     expect: COMPLEX*8 (0.5,-0.8333333)
      PRINT *, C1/I2
C     expect: COMPLEX*8 (2.0,-3.3333333)
      PRINT *, C1/R2
C     expect: COMPLEX*8 (-0.25,-1.0)
      PRINT *, C1/C2
      END
