C     case-format: 1
C     clause: 15.10
C     dialect: f77
      J = 2147483645
      I = -6
      PRINT *, DIM(I,J)
      END
