C     case-format: 1
C     clause: 15.10
C     dialect: f77
      I = 1
      PRINT *, CHAR(I**(-1))
      END
