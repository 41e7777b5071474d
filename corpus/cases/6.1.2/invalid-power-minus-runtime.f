C     clause: 6.1.2
C     invalid: 6.1.2 consecutive-operators runtime
C     A sign may not follow ** unless parentheses come between.
      A = 2.0
      B = 1.0
      PRINT *, A**-B
      END
