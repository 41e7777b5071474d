C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      I = 1
      PRINT *, ((I**0)**0.0)
      END
