C     clause: 6.6.7
C     Forms that a compiler may exchange for one another give one value.
      LOGICAL L1, L2, L3
      L1 = .TRUE.
      L2 = .TRUE.
      L3 = .FALSE.
C     expect: LOGICAL*4 .FALSE.
      PRINT *, L1 .AND. L2 .AND. L3
C     expect: LOGICAL*4 .FALSE.
      PRINT *, L1 .AND. (L2 .AND. L3)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, .NOT. (L1 .AND. L3)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, .NOT. L1 .OR. .NOT. L3
C     expect: LOGICAL*4 .TRUE.
      PRINT *, L1 .AND. L3 .OR. L1 .AND. L2
      END
