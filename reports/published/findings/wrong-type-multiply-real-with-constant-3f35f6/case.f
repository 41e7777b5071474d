C     clause: 6.1.4
C     dialect: f77
      DOUBLE PRECISION D
      D = 0.0D0
      PRINT *, D*0
      END
