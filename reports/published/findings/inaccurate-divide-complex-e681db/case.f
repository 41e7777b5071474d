C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      COMPLEX Z
      Z = (2.0E38,2.0E38)
      PRINT *, Z/Z
      END
