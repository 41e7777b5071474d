C     case-format: 1
C     clause: 5.7
C     dialect: f77
      CHARACTER*1 C
      C = 'A'
      I = 1
      J = 0
      PRINT *, C(I:LEN(CHAR(J)))
      END
