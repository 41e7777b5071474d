C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      PRINT *, 1.0**1
      END
