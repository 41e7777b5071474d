C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      DOUBLE PRECISION D
      D = 0.1D0
      PRINT *, ABS(D*D)-D
      END
