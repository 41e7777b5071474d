C     case-format: 1
C     clause: 5.7
C     dialect: f77
      CHARACTER*1 C, S
      S = 'A'
      C = 'A'
      I = 1
      J = 0
      K = 1
      PRINT *, C(I:INDEX(CHAR(J),S)+K)
      END
