C     clause: 6.6
C     invalid: 6.6 zero-to-a-negative-power folded
C     This power divides by zero.
      PRINT *, 0.0**(-2)
      END
