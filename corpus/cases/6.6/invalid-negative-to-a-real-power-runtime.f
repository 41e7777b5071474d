C     clause: 6.6
C     invalid: 6.6 negative-to-a-real-power runtime
C     A negative base needs an integer exponent; a whole REAL will not
C     do.
      X = -2.0
      Y = 2.0
      PRINT *, X**Y
      END
