C     case-format: 1
C     clause: 15.4
C     dialect: f77
      DOUBLE PRECISION D
      D(X) = X
      PRINT *, D(0.1)
      END
