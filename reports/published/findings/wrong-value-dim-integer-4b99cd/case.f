C     case-format: 1
C     clause: 15.10
C     dialect: f77
      I = -200000000
      J = 2000000000
      PRINT *, DIM(I,J)
      END
