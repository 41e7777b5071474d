C     clause: 6.6
C     invalid: 6.6 zero-to-a-negative-power runtime
C     This power divides by zero.
      X = 0.0
      J = -2
      PRINT *, X**J
      END
