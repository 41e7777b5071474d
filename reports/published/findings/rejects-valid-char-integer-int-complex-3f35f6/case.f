C     case-format: 1
C     clause: 15.10
C     dialect: f77
      COMPLEX Z
      Z = (0.0,0.0)
      PRINT *, CHAR(INT(Z))
      END
