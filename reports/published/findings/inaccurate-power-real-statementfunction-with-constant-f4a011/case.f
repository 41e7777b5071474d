C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      Y(X) = X
      A = -6.0
      PRINT *, Y(8388609.0)**A
      END
