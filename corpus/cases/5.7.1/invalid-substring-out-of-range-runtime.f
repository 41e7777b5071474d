C     clause: 5.7.1
C     invalid: 5.7.1 substring-out-of-range runtime
C     The substring ends past the end of its string.
      CHARACTER*2 S
      DATA S /'AB'/
      I = 3
      PRINT *, S(1:I)
      END
