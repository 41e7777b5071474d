C     clause: 6.6
C     invalid: 6.6 real-overflow folded
C     The product is beyond the largest REAL.
      PRINT *, 3.0E38*2.0
      END
