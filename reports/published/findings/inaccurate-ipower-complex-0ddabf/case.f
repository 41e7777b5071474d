C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      COMPLEX Z
      Z = (0.0,1.0E10)
      I = -4
      PRINT *, Z**I
      END
