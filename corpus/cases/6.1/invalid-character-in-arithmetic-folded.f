C     clause: 6.1
C     invalid: 6.1 character-in-arithmetic folded
C     A string is not a number, even if it spells one.
      PRINT *, '12'*2
      END
