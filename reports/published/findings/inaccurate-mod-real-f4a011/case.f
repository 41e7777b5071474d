C     clause: 15.10
C     dialect: f77
      DOUBLE PRECISION E, D
      E = 9.8813129168249309D-324
      D = 1.0D0
      PRINT *, MOD(D,E)
      END
