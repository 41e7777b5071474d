C     clause: 6.6
C     invalid: 6.6 negative-to-a-real-power folded
C     A negative base needs an integer exponent; a whole REAL will not
C     do.
      PRINT *, (-2.0)**2.0
      END
