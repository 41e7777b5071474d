C     clause: 5.7.1
C     invalid: 5.7.1 substring-out-of-range folded
C     The substring ends past the end of its string.
      CHARACTER*2 S
      DATA S /'AB'/
      PRINT *, S(1:3)
      END
