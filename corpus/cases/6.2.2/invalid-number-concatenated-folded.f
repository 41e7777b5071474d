C     clause: 6.2.2
C     invalid: 6.2.2 number-concatenated folded
C     Only strings can be concatenated.
      PRINT *, 'AB'//1
      END
