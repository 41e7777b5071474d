C     clause: 6.3
C     invalid: 6.3 character-compared-with-number folded
C     A string can be compared only with a string.
      PRINT *, 'A' .EQ. 65
      END
