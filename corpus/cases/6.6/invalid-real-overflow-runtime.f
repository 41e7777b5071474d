C     clause: 6.6
C     invalid: 6.6 real-overflow runtime
C     The product is beyond the largest REAL.
      X = 3.0E38
      Y = 2.0
      PRINT *, X*Y
      END
