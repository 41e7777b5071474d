C     clause: 6.1.2
C     invalid: 6.1.2 consecutive-operators runtime
C     A sign may not follow + either. The legal spelling of this sum is
C     A+(-B).
      A = 2.0
      B = 1.0
      PRINT *, A+-B
      END
