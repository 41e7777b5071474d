C     case-format: 1
C     clause: 15.10
C     dialect: f77
      A = 2.0
      X = 5.0
      Y = 1.03
      PRINT *, DIM(X*Y,A)
      END
