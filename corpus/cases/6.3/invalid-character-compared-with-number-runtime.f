C     clause: 6.3
C     invalid: 6.3 character-compared-with-number runtime
C     A string can be compared only with a string.
      CHARACTER*1 C
      C = 'A'
      I = 65
      PRINT *, C .EQ. I
      END
