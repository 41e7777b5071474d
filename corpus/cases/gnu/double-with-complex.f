C     clause: 6.1.4, 6.3.3
C     dialect: gnu
C     DOUBLE PRECISION with COMPLEX gives double complex.
      DOUBLE PRECISION D
      COMPLEX C
      D = 0.1D0
      C = (1.0,2.0)
C     expect: COMPLEX*16 (1.1D0,2.0D0)
      PRINT *, D+C
C     expect: COMPLEX*16 (0.1D0,0.2D0)
      PRINT *, C*D
C     expect: LOGICAL*4 .FALSE.
      PRINT *, (0.1,0.0) .EQ. D
      END
