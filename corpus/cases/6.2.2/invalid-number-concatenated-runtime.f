C     clause: 6.2.2
C     invalid: 6.2.2 number-concatenated runtime
C     Only strings can be concatenated.
      CHARACTER*2 C
      C = 'AB'
      I = 1
      PRINT *, C//I
      END
