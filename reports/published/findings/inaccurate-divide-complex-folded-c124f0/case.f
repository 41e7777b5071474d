C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      PRINT *, (-7.944066E-36,6.2831855)/(-1.3985281E10,-1.40129846E-45)
      END
