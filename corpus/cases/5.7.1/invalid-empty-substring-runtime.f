C     clause: 5.7.1
C     invalid: 5.7.1 empty-substring runtime
C     A substring holds at least one character.
      CHARACTER*2 S
      DATA S /'AB'/
      I = 2
      J = 1
      PRINT *, S(I:J)
      END
