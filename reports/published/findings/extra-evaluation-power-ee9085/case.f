C     case-format: 1
C     clause: 6.6.1
C     dialect: f77
      EXTERNAL IF1
      I = 0
      PRINT *, (-8)**IF1(I)
      END
      FUNCTION IF1(I)
      IF1 = I
      END
