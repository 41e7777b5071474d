C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      COMPLEX Z
      Z = (0.0,0.0)
      PRINT *, 0*Z
      END
