C     clause: 6.1.4, 6.6.4
C     The last digits of these depend on how the power is computed, and
C     vary with the compiler and its level. None is a fault.
      Y = 1.1
      M = 50
C     expect: REAL*4 117.39098
      PRINT *, Y**M
C     expect: REAL*4 1.0E-7
      PRINT *, 10.**(-7)
      END
