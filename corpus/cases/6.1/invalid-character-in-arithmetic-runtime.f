C     clause: 6.1
C     invalid: 6.1 character-in-arithmetic runtime
C     A string is not a number, even if it spells one.
      CHARACTER*2 C
      C = '12'
      I = 2
      PRINT *, C*I
      END
