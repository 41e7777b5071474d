C     case-format: 1
C     clause: 15.10
C     dialect: f77
      DOUBLE PRECISION D, E
      D = 1.0D0
      E = 4.9406564584124654D-324
      PRINT *, MOD(D,E)
      END
