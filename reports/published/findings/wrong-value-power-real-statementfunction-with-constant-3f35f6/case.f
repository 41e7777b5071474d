C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      Y(X) = X
      A = 1.0
      PRINT *, Y(1.0)**A
      END
