C     case-format: 1
C     clause: 6.6.1
C     dialect: f77
      CHARACTER*1 C, S
      EXTERNAL IF1
      C = 'A'
      I = 1
      J = 1
      S = 'A'
      PRINT *, C(I:IF1(J))//S
      END
      FUNCTION IF1(I)
      IF1 = I
      END
