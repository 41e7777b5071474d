C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      X = 2.0
      I = -130
      PRINT *, X**I
      END
