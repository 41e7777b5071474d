C     clause: 6.1.4
C     dialect: sun
C     COMPLEX*8 outranks REAL*8, so the sum has single precision.
C     gfortran gives COMPLEX*16.
      DOUBLE PRECISION D
      COMPLEX C
      D = 0.5D0
      C = (1.0,2.0)
C     expect: COMPLEX*8 (1.5,2.0)
      PRINT *, D+C
      END
