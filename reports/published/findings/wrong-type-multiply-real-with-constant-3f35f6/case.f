C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      X = 0.0
      PRINT *, 0*X
      END
